@echo off
rem Starts ergobench from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules 2>nul | findstr /b /r "java.base@1[7-9] java.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo ergobench: JDK 17 or newer is needed. Install one, or set JAVA_HOME to one. 1>&2
  exit /b 3
)
if not exist "%~dp0..\lib" (
  echo ergobench: run "mvn package", unpack the zip file in cli\target, and start the launcher there. 1>&2
  exit /b 3
)
rem ergobench prints UTF-8, so the console gets that code page for as long as it runs.
for /f "tokens=2 delims=:." %%P in ('chcp') do set "PAGE=%%P"
chcp 65001 >nul
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" ergobench.cli.Main %*
set "CODE=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul
exit /b %CODE%
