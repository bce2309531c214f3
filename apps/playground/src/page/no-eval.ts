import { config } from "zod/v4/core";

// Otherwise zod tries `new Function` as it makes its first schema, which the page's policy reports.
config({ jitless: true });
