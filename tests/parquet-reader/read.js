// Prints a Parquet file's rows as JSON, through a reader that shares no code with ours.
import { asyncBufferFromFile, parquetReadObjects } from "hyparquet";

console.log(JSON.stringify(await parquetReadObjects({ file: await asyncBufferFromFile(process.argv[2]) })));
