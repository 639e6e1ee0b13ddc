import { rule, type WriteHook } from '@plinth/kit';
import { powerFeed, powerPort, powerPortTemplate } from '@plinth/schema/models';

const allocatedDrawStaysBelowTheMaximum = rule(
  [powerPort.key, powerPortTemplate.key],
  (ports, { refuse }) => {
    for (const port of ports) {
      const [allocated, maximum] = [port.allocated_draw, port.maximum_draw] as (number | null)[];
      if (allocated && maximum && allocated > maximum)
        refuse(port, 'allocated_draw', `It cannot exceed the maximum draw of ${maximum} W.`);
    }
  },
);

const voltagesArePossible = rule(powerFeed, (feeds, { refuse }) => {
  for (const feed of feeds) {
    if (feed.voltage === 0) refuse(feed, 'voltage', 'A voltage cannot be zero.');
    if (feed.voltage < 0 && feed.supply === 'ac')
      refuse(feed, 'voltage', 'Only a DC supply has a negative voltage.');
  }
});

export const powerHooks: WriteHook[] = [allocatedDrawStaysBelowTheMaximum, voltagesArePossible];
