import { Card, Link, type Named, type ObjectProps, pathOf, Picture } from '@console';
import type { ReactNode } from 'react';
import { useAttached } from './attached.ts';
import './records.css';

export default function Images(props: ObjectProps): ReactNode {
  const rows = useAttached<Named & { image: { url: string } | null }>(
    props,
    'image_attachment_list',
    'id display image { url }',
  );
  if (rows.length === 0) return null;
  return (
    <Card title="Images">
      <div className="gallery">
        {rows.map(({ id, display, image }) => (
          <Link key={id} href={pathOf('extras.imageattachment', id)}>
            {image && <Picture url={image.url} alt="" />}
            {display}
          </Link>
        ))}
      </div>
    </Card>
  );
}
