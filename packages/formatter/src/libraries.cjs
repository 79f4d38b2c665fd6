// Loads string-width lazily. Loading it takes over 30 ms and most invocations do not need it, but with a static import
// a bundled program would load it every time. A `require` inside a function is the only form of lazy loading that is
// synchronous and that bundlers follow, so this file is CommonJS.
exports.stringWidth = text => require('string-width').default(text);
