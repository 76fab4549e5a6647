// One thread of `generate --jobs`.

import { workerData } from "piscina";
import { Batch, type Outcome, type Task } from "./batch.ts";

const batch = new Batch(workerData);

export default (task: Task): Promise<Outcome> => batch.run(task);
