-- Masks the credentials of data sources and webhooks wherever they were copied to.
CREATE FUNCTION pg_temp.login_pattern() RETURNS text LANGUAGE sql IMMUTABLE AS $$
  SELECT '(?i)^(\w+://)([^/@:[]*:(?!\d+/)[^@]*(?:@[^/@]*)*|(?<=^https?://)[^/]+)@'
$$;
CREATE FUNCTION pg_temp.mask(credential text, earlier text) RETURNS text LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE
    WHEN credential IN ('********', '***CHANGED***') THEN credential
    WHEN credential = earlier THEN '********'
    ELSE '***CHANGED***' END
$$;
CREATE FUNCTION pg_temp.masked(state jsonb, earlier jsonb) RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  name text;
  login text;
BEGIN
  FOREACH name IN ARRAY ARRAY['password', 'aws_secret_access_key'] LOOP
    IF state -> 'parameters' ->> name <> '' THEN
      state := jsonb_set(state, ARRAY['parameters', name],
        to_jsonb(pg_temp.mask(state -> 'parameters' ->> name, earlier -> 'parameters' ->> name)));
    END IF;
  END LOOP;
  FOREACH name IN ARRAY ARRAY['source_url', 'payload_url'] LOOP
    login := (regexp_match(state ->> name, pg_temp.login_pattern()))[2];
    IF login IS NOT NULL THEN
      login := pg_temp.mask(login, (regexp_match(earlier ->> name, pg_temp.login_pattern()))[2]);
      state := jsonb_set(state, ARRAY[name],
        to_jsonb(regexp_replace(state ->> name, pg_temp.login_pattern(), '\1' || login || '@')));
    END IF;
  END LOOP;
  RETURN state;
END $$;
-- For an object with any of the keys data, prechange and postchange.
CREATE FUNCTION pg_temp.masked_event(event jsonb) RETURNS jsonb LANGUAGE sql AS $$
  SELECT event || coalesce(jsonb_object_agg(key,
    pg_temp.masked(value, CASE key WHEN 'postchange' THEN event -> 'prechange' ELSE value END)), '{}')
  FROM jsonb_each(event) WHERE key IN ('data', 'prechange', 'postchange')
$$;

UPDATE core_objectchange
SET prechange_data = pg_temp.masked(prechange_data, prechange_data),
  postchange_data = pg_temp.masked(postchange_data, prechange_data)
WHERE changed_object_type IN ('core.datasource', 'extras.webhook');

UPDATE extras_pendingevent SET event = pg_temp.masked_event(event)
WHERE event ->> 'object_type' IN ('core.datasource', 'extras.webhook');

UPDATE core_task
SET input = pg_temp.masked_event(input)
  || jsonb_build_object('snapshots', pg_temp.masked_event(input -> 'snapshots'))
WHERE kind = 'extras.webhook' AND input ->> 'object_type' IN ('core.datasource', 'extras.webhook');

UPDATE core_task SET input = pg_temp.masked_event(input)
WHERE kind = 'extras.script' AND input ? 'fromEvent';

UPDATE search_entry
SET value = regexp_replace(value, pg_temp.login_pattern(), '\1********@'),
  folded = regexp_replace(folded, pg_temp.login_pattern(), '\1********@'),
  head = left(regexp_replace(folded, pg_temp.login_pattern(), '\1********@'), 48)
WHERE object_type = 'core.datasource' AND field = 'source_url';

-- Runs of scripts forget their password variables when they end, or now if they have.
WITH run AS (
  SELECT task.id, array_agg(variable.key) AS names
  FROM core_task task
    JOIN extras_script script ON script.id = task.object_id
    JOIN extras_scriptsource USING (module_id),
    jsonb_array_elements(replace(outline, '\u0000', '\u0020')::jsonb -> 'scripts') described,
    jsonb_each(described -> 'variables') variable
  WHERE task.kind = 'extras.script' AND NOT task.input ? 'fromEvent'
    AND described ->> 'key' = script.name AND variable.value ->> 'widget' = 'password'
  GROUP BY task.id
)
UPDATE core_task task
SET input = input || CASE WHEN status IN ('queued', 'started')
  THEN jsonb_build_object('passwords', names)
  ELSE jsonb_build_object('data', (input -> 'data') - names) END
FROM run WHERE run.id = task.id;

DROP FUNCTION pg_temp.masked_event, pg_temp.masked, pg_temp.mask, pg_temp.login_pattern;
