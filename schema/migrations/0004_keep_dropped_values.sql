CREATE TABLE "extras_droppedvalue" (
	"request_id" uuid NOT NULL,
	"field_id" bigint NOT NULL,
	"object_type" text NOT NULL,
	"object_id" bigint NOT NULL,
	"value" jsonb NOT NULL
);
CREATE INDEX "extras_droppedvalue_request_idx" ON "extras_droppedvalue" USING btree ("request_id");
