export class RunStore {
  constructor(readonly dataDir: string) {}
  close(): void {}
}
