// Loads wrap-ansi lazily, for the same reason as string-width in libraries.cjs. It is a separate file because only SVG
// export needs it, and a bundler cannot tree-shake a CommonJS file.
exports.wrapAnsi = (text, columns, options) => require('wrap-ansi').default(text, columns, options);
