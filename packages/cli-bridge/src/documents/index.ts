export { annotated } from "./annotated.js";
export { help } from "./help.js";
export { template } from "./template.js";
