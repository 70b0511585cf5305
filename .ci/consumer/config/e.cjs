module.exports = { server: { read: { "e.cjs": true } } };
