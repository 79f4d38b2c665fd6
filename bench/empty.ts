// An empty program that measures Node's startup time. The benchmark expects a JSON report on each program's stderr.
console.error('{}');
