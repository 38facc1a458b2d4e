-- What the model has said. Each value is encrypted with a key made from the text that it is about.
CREATE TABLE model_answers (
  id        TEXT PRIMARY KEY,
  sealed    TEXT NOT NULL,
  stored_at BIGINT NOT NULL
);
CREATE INDEX model_answers_by_age ON model_answers (stored_at);

-- The tokens that each installation has used or reserved. A day is counted from 1970, in UTC.
CREATE TABLE model_usage (
  installation BIGINT NOT NULL,
  day          BIGINT NOT NULL,
  tokens       BIGINT NOT NULL,
  PRIMARY KEY (installation, day)
);
