@echo off
rem Runs floodstat. In a checkout it first builds what is missing or stale.
setlocal DisableDelayedExpansion
set "FLOODSTAT_SELF=%~f0"
set "FLOODSTAT_HOME=%~dp0"
if not exist "%FLOODSTAT_HOME%pom.xml" for /f "usebackq delims=" %%T in (`powershell -NoProfile -Command "$f = Get-Item -LiteralPath $env:FLOODSTAT_SELF; if ($f.Target) { [IO.Path]::Combine($f.DirectoryName, @($f.Target)[0]) }"`) do set "FLOODSTAT_HOME=%%~dpT"
set "FLOODSTAT_APP=%FLOODSTAT_HOME%target\app"
set "FLOODSTAT_JAVA=java"
if defined JAVA_HOME set "FLOODSTAT_JAVA=%JAVA_HOME%\bin\java"

"%FLOODSTAT_JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo floodstat needs Java 17 or later; install it, or set JAVA_HOME 1>&2
    exit /b 1
)

if not exist "%FLOODSTAT_APP%\built" goto build
if not exist "%FLOODSTAT_APP%\floodstat.jar" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FLOODSTAT_HOME; $built = (Get-Item target\app\built).LastWriteTimeUtc; if (@(Get-Item pom.xml, src\main) + @(Get-ChildItem src\main, jobs, input -Recurse) | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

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
rem A trial run leaves an archive of the loaded classes, which halves the start-up. All works without it too.
"%FLOODSTAT_JAVA%" "@%FLOODSTAT_HOME%src\main\jvm.options" "-XX:ArchiveClassesAtExit=%FLOODSTAT_APP%\floodstat.jsa" -jar "%FLOODSTAT_APP%\floodstat.jar" run jobs\published.yaml --set output=target/trial/output --set reports=target/trial/reports >nul 2>&1
if exist target\trial rmdir /s /q target\trial
popd
type nul >"%FLOODSTAT_APP%\built"

:run
"%FLOODSTAT_JAVA%" "@%FLOODSTAT_HOME%src\main\jvm.options" "-XX:SharedArchiveFile=%FLOODSTAT_APP%\floodstat.jsa" %JAVA_OPTS% -jar "%FLOODSTAT_APP%\floodstat.jar" %*
exit /b %ERRORLEVEL%
