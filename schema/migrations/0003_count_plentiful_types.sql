CREATE TABLE "plinth_rowcount" (
	"table_name" text NOT NULL,
	"change" bigint NOT NULL
);

-- Each statement folds the rows that no other transaction holds into one of its own. So the table
-- stays a few rows long, and no write waits for another.
CREATE OR REPLACE FUNCTION plinth_count_rows() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
	gained bigint;
BEGIN
	IF TG_OP = 'TRUNCATE' THEN
		DELETE FROM plinth_rowcount WHERE table_name = TG_TABLE_NAME;
		RETURN NULL;
	END IF;
	SELECT CASE TG_OP WHEN 'INSERT' THEN count(*) ELSE -count(*) END INTO gained FROM changed;
	IF gained <> 0 THEN
		WITH folded AS (
			DELETE FROM plinth_rowcount WHERE ctid = ANY (ARRAY(
				SELECT ctid FROM plinth_rowcount WHERE table_name = TG_TABLE_NAME FOR UPDATE SKIP LOCKED
			)) RETURNING change
		)
		INSERT INTO plinth_rowcount SELECT TG_TABLE_NAME, coalesce(sum(change), 0) + gained FROM folded;
	END IF;
	RETURN NULL;
END $$;

CREATE OR REPLACE FUNCTION plinth_keep_count(name text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
	EXECUTE format('CREATE TRIGGER count_inserts AFTER INSERT ON %I REFERENCING NEW TABLE AS changed
		EXECUTE FUNCTION plinth_count_rows()', name);
	EXECUTE format('CREATE TRIGGER count_deletes AFTER DELETE ON %I REFERENCING OLD TABLE AS changed
		EXECUTE FUNCTION plinth_count_rows()', name);
	EXECUTE format('CREATE TRIGGER count_truncation AFTER TRUNCATE ON %I
		EXECUTE FUNCTION plinth_count_rows()', name);
	EXECUTE format('INSERT INTO plinth_rowcount SELECT %L, count(*) FROM %I', name, name);
END $$;

SELECT plinth_keep_count(name) FROM unnest(ARRAY[
	'core_objectchange', 'dcim_cable', 'dcim_cabletermination', 'dcim_frontport', 'dcim_interface',
	'dcim_macaddress', 'dcim_rearport', 'ipam_ipaddress', 'virtualization_vminterface'
]) name;
