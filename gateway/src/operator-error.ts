/** Something that whoever runs a command can put right. It is printed without a stack trace. */
export class OperatorError extends Error {}
