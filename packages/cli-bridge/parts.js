// The files of src/ that are loaded at the first call of one of their functions, by the start of their paths.
export default { editing: ["edit/", "editor/"], writers: ["writers/"] };
