// Node with nothing to do, which is what a cost is counted from.
export default () => {};
