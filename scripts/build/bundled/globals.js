// The globals of Node that yauzl and csv-parse use.
export { Buffer } from 'buffer';

export const setImmediate = (callback) => queueMicrotask(callback);
