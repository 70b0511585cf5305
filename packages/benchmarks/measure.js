// One measurement in a process of its own: node measure.js TASK CONTENDER COUNT FILE. Prints its figures as JSON.
// Each task is a file, so that a process which is timed whole loads nothing else.
const [task, name, count, file] = process.argv.slice(2);
const { default: measure } = await import(`./tasks/${task}.js`);
const contender = () => import(`./contenders/${name}.js`);

console.log(JSON.stringify((await measure({ name, contender, count: Number(count), file })) ?? {}));
