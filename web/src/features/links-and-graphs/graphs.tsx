import { Card, ExternalLink, Failure, type ObjectProps, useData } from '@console';
import { type ReactNode, useState } from 'react';

interface RenderedGraph {
  readonly id: string;
  readonly name: string;
  readonly embed_url: string | null;
  readonly embed_link: string | null;
  readonly error: string | null;
}

function Graph({
  graph: { name, embed_url, embed_link, error },
}: {
  graph: RenderedGraph;
}): ReactNode {
  const [failed, setFailed] = useState(false);
  if (embed_url === null) return <Failure error={new Error(error!)} />;
  if (failed) {
    return (
      <span className="muted">
        <ExternalLink href={embed_url}>The image</ExternalLink> did not load. Its server must be
        listed in the setting IMAGE_ORIGINS.
      </span>
    );
  }
  const image = (
    <img
      src={embed_url}
      alt={name}
      referrerPolicy="no-referrer"
      style={{ maxWidth: '100%' }}
      onError={() => setFailed(true)}
    />
  );
  return embed_link ? <ExternalLink href={embed_link}>{image}</ExternalLink> : image;
}

export default function Graphs({ type, object }: ObjectProps): ReactNode {
  const { data } = useData<{ graphs: RenderedGraph[] }>(
    `query ($type: String!, $id: ID!) {
      graphs: object_graphs(object_type: $type, id: $id) { id name embed_url embed_link error } }`,
    { type: type.key, id: object.id },
  );
  return data?.graphs.map((graph) => (
    <Card key={`${graph.id} ${graph.embed_url}`} title={graph.name}>
      <Graph graph={graph} />
    </Card>
  ));
}
