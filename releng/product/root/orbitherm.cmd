@echo off
rem Starts Orbitherm: the editor with no argument or with a model, the command line with a subcommand.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if "%~1"=="" goto editor
for %%c in (solve report check convert calc study) do if "%~1"=="%%c" goto cli
if exist "%~1" goto editor

:cli
set "young="
if "%~1"=="study" set "young=-XX:MaxNewSize=256m"
"%java%" -XX:MaxRAMPercentage=75 -XX:+UseParallelGC %young% -Djava.awt.headless=true %ORBITHERM_JAVA_OPTIONS% -cp "%~dp0lib\*" org.orbitherm.cli.Main %*
exit /b %errorlevel%

:editor
if not defined ORBITHERM_DATA set "ORBITHERM_DATA=%USERPROFILE%\.orbitherm"
for %%j in ("%~dp0editor\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
start "" "%java%w" -XX:MaxRAMPercentage=75 "-Dorbitherm.examples=%~dp0examples" %ORBITHERM_JAVA_OPTIONS% -jar "%launcher%" -data "%ORBITHERM_DATA%" -nosplash -clearPersistedState -persistState false --open %*
