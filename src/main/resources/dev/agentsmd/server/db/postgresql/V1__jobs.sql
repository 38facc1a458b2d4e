-- Times in jobs and pauses are milliseconds since 1970.
CREATE TABLE jobs (
  id           TEXT PRIMARY KEY,
  lane         TEXT NOT NULL,
  installation BIGINT NOT NULL,
  payload      TEXT NOT NULL,
  state        TEXT NOT NULL CHECK (state IN ('waiting', 'done', 'failed')),
  attempts     INTEGER NOT NULL,
  received_at  BIGINT NOT NULL,
  not_before   BIGINT NOT NULL,
  error        TEXT
);
CREATE INDEX jobs_by_state ON jobs (state, lane);

-- Installations that GitHub has told to wait.
CREATE TABLE pauses (
  installation BIGINT PRIMARY KEY,
  resume_at    BIGINT NOT NULL
);

-- db-scheduler's table, with one row for each lane that is running or about to.
CREATE TABLE scheduled_tasks (
  task_name            TEXT NOT NULL,
  task_instance        TEXT NOT NULL,
  task_data            BYTEA,
  execution_time       TIMESTAMP NOT NULL,
  picked               BOOLEAN NOT NULL,
  picked_by            TEXT,
  last_success         TIMESTAMP,
  last_failure         TIMESTAMP,
  consecutive_failures INTEGER,
  last_heartbeat       TIMESTAMP,
  version              BIGINT NOT NULL,
  priority             SMALLINT,
  PRIMARY KEY (task_name, task_instance)
);
