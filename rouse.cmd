@echo off
rem Runs Rouse from a checkout, building it first if the sources have changed.
setlocal
set "ROOT=%~dp0"
set "APP=%ROOT%target\launcher"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1 || (
  echo rouse: Java was not found. Install a JDK, 17 or newer. 1>&2
  exit /b 1
)

if not exist "%APP%\rouse.jar" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath ($env:APP + '\rouse.jar')).LastWriteTime; exit [int][bool](Get-ChildItem -Recurse -LiteralPath ($env:ROOT + 'src\main') | Where-Object { $_.LastWriteTime -gt $built }) + [int]((Get-Item -LiteralPath ($env:ROOT + 'pom.xml')).LastWriteTime -gt $built)" && goto run

:build
echo rouse: building... 1>&2
if exist "%APP%" rmdir /s /q "%APP%"
call mvn --batch-mode --quiet -f "%ROOT%pom.xml" -Dlauncher package 1>&2 || exit /b 1
"%JAVA%" -Xshare:dump -XX:+UseSerialGC "-XX:SharedArchiveFile=%APP%\rouse.jsa" "-XX:SharedClassListFile=%ROOT%src\main\launcher\classes.txt" -cp "%APP%\rouse.jar" >nul 2>&1

:run
rem Java refuses to start with two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
set | findstr /r /i "^JAVA_OPTS=.*Use.*GC ^JDK_JAVA_OPTIONS=.*Use.*GC ^JAVA_TOOL_OPTIONS=.*Use.*GC ^_JAVA_OPTIONS=.*Use.*GC" >nul && set "COLLECTOR="

rem options.txt silences the runtime, even on why it cannot start, so a user's options are tried first.
if not defined JAVA_OPTS goto start
"%JAVA%" "@%ROOT%src\main\launcher\options.txt" %COLLECTOR% %JAVA_OPTS% -version >nul 2>&1 && goto start
echo rouse: Java could not start: 1>&2
"%JAVA%" "@%ROOT%src\main\launcher\options.txt" -XX:+DisplayVMOutput %COLLECTOR% %JAVA_OPTS% -version 1>&2
exit /b 1

:start
"%JAVA%" "@%ROOT%src\main\launcher\options.txt" %COLLECTOR% "-XX:SharedArchiveFile=%APP%\rouse.jsa" "-XX:CompilerDirectivesFile=%ROOT%src\main\launcher\compiler.json" %JAVA_OPTS% -jar "%APP%\rouse.jar" %*
