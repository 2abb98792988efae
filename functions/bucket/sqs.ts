// The stack's queues, as a Lambda's environment names them.
import { SendMessageCommand, SQSClient } from "@aws-sdk/client-sqs";
import { queueOf, QUEUE_VARIABLES, type Task } from "./messages.ts";
import { environment } from "./service.ts";

let client: SQSClient | undefined;

export async function sendToSqs(task: Task): Promise<void> {
  const QueueUrl = environment(QUEUE_VARIABLES[queueOf(task)]);
  client ??= new SQSClient();
  await client.send(new SendMessageCommand({ QueueUrl, MessageBody: JSON.stringify(task) }));
}
