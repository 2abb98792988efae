// `npm run rehearse`. It is apart from `npm test`, which must not need MinIO or Node 24.
import { defineConfig } from "vitest/config";
import { project } from "../../vitest.config.ts";

export default defineConfig(project({ name: "rehearsal", include: ["test/rehearsal/rehearsal.ts"] }));
