/** How many random cases a test tries. `MADO_FUZZ=100` makes that a hundred times as many. */
export const fuzzRuns = (usual: number) => usual * Number(process.env.MADO_FUZZ ?? 1);
