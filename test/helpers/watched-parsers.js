// Records which members of a parser's objects are read through a proxy, which the test passes to the adapter.

function isCalledFromSource() {
  const callerFrame = new Error().stack
    .split('\n')
    .find(line => /:\d+:\d+/.test(line) && !line.includes('watched-parsers'));
  return /packages.[\w-]+.src./.test(callerFrame);
}

/**
 * Returns a proxy for `root`, and the set of member paths that are read through it, such as `usage.help`.
 * `kindsByMember` maps the name of a field or method to the kind of object that it yields; those objects are proxied
 * too.
 * Only reads from Colonnade's source are recorded, except those that are part of copying a whole object.
 */
export function watchReads(root, rootKind, kindsByMember) {
  const reads = new Set();
  const proxies = new WeakMap();
  const originals = new WeakMap();
  const unwrapProxy = value => originals.get(value) ?? value;
  const getOrCreateProxy = (target, traps) => {
    if (!proxies.has(target)) proxies.set(target, new Proxy(target, traps));
    originals.set(proxies.get(target), target);
    return proxies.get(target);
  };

  function watchValue(inputValue, name) {
    const value = unwrapProxy(inputValue);
    const kind = Object.hasOwn(kindsByMember, name) && kindsByMember[name];
    if (typeof value === 'function' && name !== 'constructor') {
      const apply = (method, self, args) =>
        watchValue(Reflect.apply(method, unwrapProxy(self), args.map(unwrapProxy)), name);
      return getOrCreateProxy(value, { apply });
    }
    if (proxies.has(value)) return proxies.get(value);
    if (!kind || typeof value !== 'object' || value === null) return inputValue;
    return Array.isArray(value) ? value.map(item => watchValue(item, name)) : watchObject(value, kind);
  }

  function watchObject(object, kind) {
    let copiedKey;
    return getOrCreateProxy(object, {
      // Copying an object reads each key's descriptor immediately before its value.
      getOwnPropertyDescriptor(target, key) {
        copiedKey = key;
        return Reflect.getOwnPropertyDescriptor(target, key);
      },
      get(target, key) {
        // A symbol from the global registry is one of Colonnade's own keys, so it is not recorded.
        if (typeof key === 'symbol' && Symbol.keyFor(key)) return target[key];
        const name = typeof key === 'symbol' ? `symbols.${key.description}` : `${kind}.${key}`;
        if (!reads.has(name) && key !== copiedKey && isCalledFromSource()) reads.add(name);
        copiedKey = undefined;
        return watchValue(target[key], kind.endsWith('ByName') ? kind : key);
      },
      // The adapter compares methods with those of the prototype, so the prototype must be proxied too.
      getPrototypeOf: target => {
        const prototype = Object.getPrototypeOf(target);
        return prototype && prototype !== Object.prototype ? watchObject(prototype, kind) : prototype;
      },
    });
  }

  return { proxy: watchObject(root, rootKind), reads };
}
