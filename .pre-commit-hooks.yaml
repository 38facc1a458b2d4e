# It always runs, because renaming any file can break an instruction.
- id: agentsmd
  name: agentsmd
  description: Reports the faults that this commit adds to agent instruction files.
  entry: bin/agentsmd-release review --staged
  language: script
  pass_filenames: false
  always_run: true
