#!/bin/sh
# Checks an instruction file that the agent has just edited. Claude Code gives the tool's call as JSON on standard input,
# and shows standard error to the agent if the exit code is 2.

# Inside a JSON string every quote is escaped, so only a real field matches.
path=$(sed -n 's/.*[{,[:space:]]"file_path"[[:space:]]*:[[:space:]]*"\([^"]*\)".*/\1/p' | head -n 1 | sed 's#\\\\#/#g')

# Other edits must not pay for starting a JVM.
case /$path in
  */AGENTS*.md | */CLAUDE*.md | */GEMINI.md | */COPILOT.md | */SKILL.md | *instructions.md | *.mdc) ;;
  */.*rules | */.*rules/*.md | */.*/rules/*.md | */.*/agents/*.md | */.*/commands/*.md | */docs/agents/*.md | */.agents/docs/*.md) ;;
  *) exit 0 ;;
esac

report=$(agentsmd check "$path" 2>&1)
case $? in
  0) ;;
  1) printf '%s\n' "$report" >&2; exit 2 ;;
  # Any other exit code reaches the person, and does not interrupt the agent.
  *) printf '%s\n' "$report" >&2; exit 1 ;;
esac
