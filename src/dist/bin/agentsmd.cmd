@echo off
rem Runs agentsmd on the Java runtime that came with it.
setlocal
for %%R in ("%~dp0..") do set "root=%%~fR"
set "lib=%root%\lib"
set "jar=%lib%\agentsmd.jar"
set "java=%root%\runtime\bin\java.exe"

if not exist "%java%" goto incomplete
if "%~1"=="serve" goto serve

rem A class archive fits one jar at one path, so each installation makes its own. It bears that jar's time.
set "cache=%LOCALAPPDATA%"
if defined XDG_CACHE_HOME set "cache=%XDG_CACHE_HOME%"
set "archives=%cache%\agentsmd\classes"
set "archive=%archives%\%jar::=%.jsa"
for %%J in ("%jar%") do for %%A in ("%archive%") do if "%%~tJ"=="%%~tA" goto run
"%java%" -cp "%jar%" dev.agentsmd.cli.ClassArchive "%lib%\short-run.options" "%lib%\classes.list" "%archive%" "%archives%" <nul >nul 2>&1

:run
"%java%" "@%lib%\short-run.options" "-XX:SharedArchiveFile=%archive%" %JAVA_OPTS% -cp "%jar%" dev.agentsmd.cli.Main %*
exit /b %errorlevel%

:serve
"%java%" "@%lib%\server.options" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:incomplete
echo agentsmd: "%java%" is missing. Unpack the whole archive again. 1>&2
exit /b 2
