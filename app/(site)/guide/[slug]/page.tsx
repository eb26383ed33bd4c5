import type { Metadata } from "next";
import type { ReactNode } from "react";
import { GuidePage } from "@/components/guide/guide-page";
import { GUIDE } from "@/lib/guide/pages";

interface Props {
  readonly params: Promise<{ slug: string }>;
}

export const dynamicParams = false;

export function generateStaticParams(): { slug: string }[] {
  return GUIDE.map(({ slug }) => ({ slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug } = await params;
  const { title, point } = GUIDE.find((page) => page.slug === slug)!;
  return { title, description: point };
}

export default async function Lesson({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const { default: Text } = await import(`../pages/${slug}.mdx`);
  return (
    <GuidePage slug={slug}>
      <Text />
    </GuidePage>
  );
}
