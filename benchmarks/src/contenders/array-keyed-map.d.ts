declare module 'array-keyed-map' {
  export default class ArrayKeyedMap<K extends unknown[], V> extends Map<K, V> {}
}
