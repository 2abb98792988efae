// The Lambda behind the queues.
import type { Context, SQSBatchResponse } from "aws-lambda";
import { handleBatch } from "../bucket/batch.ts";
import type { Message } from "../bucket/messages.ts";
import { withService } from "../bucket/service.ts";
import { AWS_MESSAGING } from "./messaging.ts";
import { favourShortRuns } from "../short-runs.ts";

favourShortRuns();

export function handler(
  event: { readonly Records: readonly Message[] },
  context: Pick<Context, "getRemainingTimeInMillis">,
): Promise<SQSBatchResponse> {
  return withService(AWS_MESSAGING, (service) =>
    handleBatch(service, event.Records, context.getRemainingTimeInMillis()),
  );
}
