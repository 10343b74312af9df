@echo off
rem Starts Zdroj. In a source tree it first builds the program, if that is missing.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto nojava

set "JAR=%~dp0zdroj.jar"
if not exist "%~dp0pom.xml" goto start
set "JAR=%~dp0target\zdroj.jar"
if exist "%JAR%" goto start
echo Building Zdroj... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip -Dassembly.skipAssembly package 1>&2
if errorlevel 1 exit /b 1

:start
rem The same options as in the Unix launcher, which says why.
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:+UseParallelGC -XX:NewRatio=1 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100"
set "TUNING=%TUNING% -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=40000"
"%JAVA%" -Xmx512m %TUNING% %ZDROJ_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo Zdroj needs Java 17 or later: install it, or set JAVA_HOME. 1>&2
exit /b 2
