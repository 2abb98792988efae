// The Lambda behind the queues.
import type { Context, SQSBatchResponse } from "aws-lambda";
import { handleBatch, type Message } from "../bucket/batch.ts";
import { withService } from "../bucket/service.ts";
import { sendToSqs } from "../bucket/sqs.ts";
import { favourShortRuns } from "../short-runs.ts";

favourShortRuns();

export function handler(
  event: { readonly Records: readonly Message[] },
  context: Pick<Context, "getRemainingTimeInMillis">,
): Promise<SQSBatchResponse> {
  return withService(sendToSqs, (service) =>
    handleBatch(service, event.Records, context.getRemainingTimeInMillis()),
  );
}
