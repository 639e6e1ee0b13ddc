export interface WriteHook {
  readonly stage: string;
}
