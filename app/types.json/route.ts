import { loadContent } from "@/components/load-content";

export const dynamic = "force-static";

export function GET(): Response {
  return Response.json(loadContent().typeFacts);
}
