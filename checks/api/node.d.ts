// The public API of 'tuplekey/node'. Written by: node checks/api.mjs --update

export declare function load<T extends ReadonlyCollection<unknown> = HashMap<unknown, unknown>>(
  path: FilePath,
  options?: LoadOptions<T>,
): Promise<T>;

export declare function save(
  path: FilePath,
  collection: ReadonlyCollection<unknown>,
  options?: SnapshotOptions,
): Promise<void>;

// Not exported, but part of the signatures above.

type FilePath =
  | string
  | {
      readonly href: string;
      readonly protocol: string;
    };
