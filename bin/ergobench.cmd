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
"%JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" ergobench.cli.Main %*
exit /b %ERRORLEVEL%
