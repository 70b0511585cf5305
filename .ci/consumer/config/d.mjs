export default { server: { read: { "d.mjs": await Promise.resolve(true) } } };
