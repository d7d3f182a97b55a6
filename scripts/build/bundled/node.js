// What yauzl and readable-stream use of the modules process and util. Of fs, nothing is used on bytes.

/** The usual stand-in waits for a timer, which browsers slow down. */
export const nextTick = (callback, ...values) => queueMicrotask(() => callback(...values));

export function inherits(child, parent) {
  Object.setPrototypeOf(child.prototype, parent.prototype);
}
