@echo off
rem Runs floodstat. In a checkout it first builds what is missing or stale.
setlocal DisableDelayedExpansion
set "FLOODSTAT_SELF=%~f0"
set "FLOODSTAT_HOME=%~dp0"
if not exist "%FLOODSTAT_HOME%LICENSE" for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:FLOODSTAT_SELF; if ($f.Target) { [IO.Path]::Combine($f.DirectoryName, @($f.Target)[0]) }"`) do set "FLOODSTAT_HOME=%%~dpT"
rem Java receives its arguments in the ANSI code page. The folder's short name, if it has one, fits in that page.
for %%H in ("%FLOODSTAT_HOME%.") do set "FLOODSTAT_SHORT=%%~fsH\"
set "FLOODSTAT_APP=%FLOODSTAT_SHORT%target\app"
set "FLOODSTAT_OPTIONS=%FLOODSTAT_SHORT%src\main\jvm.options"
set "FLOODSTAT_JAVA=java"
if defined JAVA_HOME set "FLOODSTAT_JAVA=%JAVA_HOME%\bin\java"

rem The dot stands for the quotation mark before the version, and the version must begin with 25 to 99.
"%FLOODSTAT_JAVA%" -version 2>&1 | "%SystemRoot%\System32\findstr.exe" /r /c:"version .2[56789]" /c:"version .[3456789][0123456789]" >nul
if errorlevel 1 (
    echo floodstat needs Java 25 or later; install it, or set JAVA_HOME. This is what was found: 1>&2
    "%FLOODSTAT_JAVA%" -version 1>&2
    exit /b 1
)

if exist "%FLOODSTAT_HOME%pom.xml" goto checkout
set "FLOODSTAT_APP=%FLOODSTAT_SHORT%app"
set "FLOODSTAT_OPTIONS=%FLOODSTAT_SHORT%app\jvm.options"
goto train

:checkout
if not exist "%FLOODSTAT_APP%\built" goto build
if not exist "%FLOODSTAT_APP%\floodstat.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FLOODSTAT_HOME; $built = (Get-Item target\app\built).LastWriteTimeUtc; if (@(Get-Item pom.xml, src\main) + @(Get-ChildItem src\main, jobs, input -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }"
if not errorlevel 1 goto train

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo floodstat must be built first, which needs Maven; install it 1>&2
    exit /b 1
)
echo Building floodstat ... 1>&2
if exist "%FLOODSTAT_APP%" rmdir /s /q "%FLOODSTAT_APP%"
pushd "%FLOODSTAT_HOME%"
call mvn -B -q -Dquick -Dmaven.test.skip package 1>&2
if errorlevel 1 (
    popd
    exit /b 1
)
popd
type nul >"%FLOODSTAT_APP%\built"

:train
rem A training run leaves Java's ahead-of-time cache, which shortens every start. All works without it too.
if exist "%FLOODSTAT_APP%\trained" goto run
(type nul >"%FLOODSTAT_APP%\trained") 2>nul
if not exist "%FLOODSTAT_APP%\trained" goto run
echo Preparing a quick start ... 1>&2
"%FLOODSTAT_JAVA%" "@%FLOODSTAT_OPTIONS%" "-XX:AOTCacheOutput=%FLOODSTAT_APP%\floodstat.aot" -cp "%FLOODSTAT_APP%\floodstat.jar" org.floodstat.cli.TrainingRun "%FLOODSTAT_APP%\training" >nul 2>&1
if exist "%FLOODSTAT_APP%\training" rmdir /s /q "%FLOODSTAT_APP%\training"

:run
set "FLOODSTAT_LEVEL="
for %%C in (serve worker) do if "%~1"=="%%C" set "FLOODSTAT_LEVEL=-XX:TieredStopAtLevel=4"
"%FLOODSTAT_JAVA%" "@%FLOODSTAT_OPTIONS%" "-XX:AOTCache=%FLOODSTAT_APP%\floodstat.aot" %FLOODSTAT_LEVEL% %JAVA_OPTS% -jar "%FLOODSTAT_APP%\floodstat.jar" %*
exit /b %ERRORLEVEL%
