import { type ReactNode, useEffect, useState } from 'react';
import { authorisedFetch } from '../api/session.ts';

/** An `<img>` cannot send the token, so the file is fetched. Null where that fails. */
export function useMedia(url: string | undefined): string | null | undefined {
  const [source, setSource] = useState<string | null>();
  useEffect(() => {
    if (!url) return;
    const made = authorisedFetch(new URL(url, location.origin).pathname)
      .then(async (response) => (response.ok ? URL.createObjectURL(await response.blob()) : null))
      .catch(() => null);
    void made.then(setSource);
    return () => void made.then((address) => address && URL.revokeObjectURL(address));
  }, [url]);
  return url ? source : undefined;
}

export function Picture({ url, alt }: { url: string; alt: string }): ReactNode {
  const source = useMedia(url);
  if (source) return <img className="picture" src={source} alt={alt} />;
  return source === null ? (
    <span className="muted">The file is missing</span>
  ) : (
    <span data-loading />
  );
}
