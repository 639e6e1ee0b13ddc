import MarkdownIt from 'markdown-it';
import { type ReactNode, useMemo } from 'react';
import { isAllowedUrl } from './links.tsx';

// HTML in the text stays text, and an image becomes a link, since pages load nothing from outside.
const parser = new MarkdownIt({ html: false, linkify: true, breaks: true }).disable('image');
parser.validateLink = isAllowedUrl;

export default function RenderedMarkdown({ text }: { text: string }): ReactNode {
  const html = useMemo(() => parser.render(text), [text]);
  return <div className="markdown" dangerouslySetInnerHTML={{ __html: html }} />;
}
