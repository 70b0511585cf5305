// The files of src/ that are loaded at their first use, by the start of their paths.
export default { editing: ["edit/", "editor/"], writers: ["writers/"] };
