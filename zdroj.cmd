@echo off
rem Starts Zdroj. In a source tree it first builds the program, if that is missing.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto nojava

rem Such as: openjdk full version "17.0.15+6". Java 8 calls itself 1.8.
set "VERSION=17"
for /f "tokens=4" %%v in ('call "%JAVA%" -fullversion 2^>^&1') do set "VERSION=%%v"
set "VERSION=%VERSION:"=%"
for /f "tokens=1 delims=.+-" %%v in ("%VERSION%") do if %%v LSS 17 goto oldjava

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

rem The archive of classes, as in the Unix launcher. Its name has the jar's size, so that a new jar gets a new one.
for %%j in ("%JAR%") do set "ARCHIVE=%%~dpnj-%VERSION%-%%~zj.jsa"
if exist "%ARCHIVE%" goto run
copy nul "%ARCHIVE%" >nul 2>&1
if not exist "%ARCHIVE%" goto run
echo Preparing Zdroj to start faster. This is done once... 1>&2
"%JAVA%" -Xmx512m %TUNING% "-XX:ArchiveClassesAtExit=%ARCHIVE%.new" -cp "%JAR%" pl.zdroj.app.cli.WarmUp <nul >nul 2>&1
if not errorlevel 1 move /y "%ARCHIVE%.new" "%ARCHIVE%" >nul 2>&1

:run
for %%c in (--help init status explain quote tariff export outbox inbox) do if "%~1"=="%%c" set "TUNING=%TUNING% -XX:TieredStopAtLevel=1 -XX:CICompilerCount=1 -XX:Tier3BackEdgeThreshold=5000"
"%JAVA%" -Xmx512m %TUNING% "-XX:SharedArchiveFile=%ARCHIVE%" -Xlog:cds=off -Xlog:cds+dynamic=off %ZDROJ_JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo Zdroj needs Java 17 or later: install it, or set JAVA_HOME. 1>&2
exit /b 2

:oldjava
echo Zdroj needs Java 17 or later, but this is %VERSION%. Install a newer one, or set JAVA_HOME. 1>&2
exit /b 2
