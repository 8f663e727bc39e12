import type { VNode } from 'preact';
import { Message } from './Message';

const MOST_NOTICES = 4;

export function Notices({ notices = [] }: { notices?: readonly string[] }): VNode | null {
  const paragraphs = notices.map((notice) => <p>{notice}</p>);
  return notices.length === 0 ? null : (
    <Message tone="warning">
      {paragraphs.slice(0, MOST_NOTICES)}
      {notices.length > MOST_NOTICES && (
        <details>
          <summary>{notices.length - MOST_NOTICES} more</summary>
          {paragraphs.slice(MOST_NOTICES)}
        </details>
      )}
    </Message>
  );
}
