/** The main process hands this flag on to its workers. */
export const IS_QUICK = process.argv.includes('--quick');

/** What one process measured: nanoseconds an operation, or bytes. */
export type Figures = Record<string, number>;

/** A measurement that runs in a process of its own. Its arguments travel as JSON. */
export type Task<A extends unknown[] = never[]> = (...args: A) => Figures | Promise<Figures>;

export interface Runner {
  /** A task's figures, from processes of its own. Asking again measures nothing more. */
  measure<A extends unknown[]>(task: Task<A>, ...args: A): Figures;
}

export interface Target {
  readonly label: string;
  readonly value: number;
  readonly goal: number;
  /** Whether the goal is a floor or a ceiling. */
  readonly is: 'at least' | 'at most';
}

export interface Table {
  readonly caption: string;
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Report {
  readonly tables: readonly Table[];
  readonly targets: readonly Target[];
  /** Speeds relative to the joined-string `Map`, for the chart. */
  readonly bars?: readonly { name: string; set: number; get: number; isOurs: boolean }[];
  /** Comparisons that we lost. */
  readonly losses?: readonly string[];
}

export interface Suite {
  readonly name: string;
  readonly title: string;
  /** The functions that `run` hands to `measure`. */
  readonly tasks: readonly Task[];
  run(runner: Runner): Report;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[(values.length - 1) >> 1];
}

export function atLeast(label: string, value: number, goal: number): Target {
  return { label, value, goal, is: 'at least' };
}

export function atMost(label: string, value: number, goal: number): Target {
  return { label, value, goal, is: 'at most' };
}

export function isMet({ value, goal, is }: Target): boolean {
  return is === 'at least' ? value >= goal : value <= goal;
}

/** Three figures at most: more would be noise. */
export function round(value: number): string {
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(value >= 10 ? 0 : 2);
}

/** A line for "where we lose" if `ours` took longer than `theirs`. */
export function loss(what: string, ours: number, theirs: number): string[] {
  return ours > theirs ? [`${what}: ${round(ours)} ns against ${round(theirs)} ns`] : [];
}

/** Sums wrap at 32 bits, so that checking the answers allocates nothing. */
export function add(sum: number, value = 0): number {
  return (sum + value) | 0;
}

/** The sum of the values 0 to `count - 1`, which a look-up of every key must find. */
export function sumBelow(count: number): number {
  return ((count * (count - 1)) / 2) | 0;
}
