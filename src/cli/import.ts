export function importEdict(_path: string, _flags: object): void {}
