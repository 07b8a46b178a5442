@echo off
rem Starts Phlegra. PHLEGRA_JAVA_OPTIONS holds options for the JVM, such as -Xmx8g, and PHLEGRA_WORKSPACE names the
rem folder of the workbench's projects.
setlocal DisableDelayedExpansion
set "PRODUCT=%~dp0"

set "JAVA="
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :consider "%%~dp$PATH:J.."
for %%V in (Java "Eclipse Adoptium" Microsoft Zulu "Amazon Corretto" BellSoft) do (
  for /d %%J in ("%ProgramFiles%\%%~V\*") do call :consider "%%~J"
)
if not defined JAVA (
  echo phlegra: Java 21 or newer is needed; install it or set JAVA_HOME 1>&2
  if "%~1"=="" pause
  exit /b 1
)

set "OPTIONS=-XX:MaxRAMPercentage=60 -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED"
set "OPTIONS=%OPTIONS% -Dslf4j.internal.verbosity=ERROR --add-modules jdk.incubator.vector -Dosgi.checkConfiguration=true"
set "DROPINS=%PRODUCT%dropins;%USERPROFILE%\.phlegra\dropins"
for %%L in ("%PRODUCT%plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fL"
rem What Equinox notes goes to the user's cache, so the product's folder may be read-only.
rem Each installation has its own, under its whole path.
set "CACHE=%LOCALAPPDATA%\phlegra\%PRODUCT::=%."
if not defined PHLEGRA_WORKSPACE set "PHLEGRA_WORKSPACE=%USERPROFILE%\Phlegra"

rem The workbench opens if there are no arguments, or the first is a file. No command has a dot.
if "%~1"=="" goto workbench
if not "%~x1"=="" goto workbench
"%JAVA%\java.exe" %OPTIONS% "-Dphlegra.dropins=%DROPINS%" %PHLEGRA_JAVA_OPTIONS% -jar "%LAUNCHER%" ^
  -configuration "%CACHE%\commands" -application org.phlegra.cli.application -data @none -nosplash %*
exit /b %ERRORLEVEL%

:workbench
start "Phlegra" "%JAVA%\javaw.exe" %OPTIONS% "-Dphlegra.dropins=%DROPINS%" %PHLEGRA_JAVA_OPTIONS% -jar "%LAUNCHER%" ^
  -configuration "%CACHE%\workbench" -data "%PHLEGRA_WORKSPACE%\." -nosplash %*
exit /b 0

rem Takes a Java home, unless one is already found or this is older than version 21.
:consider
if defined JAVA exit /b
if not exist "%~1\release" exit /b
set "MAJOR=0"
for /f "tokens=2 delims==.-+" %%V in ('findstr /b "JAVA_VERSION=" "%~1\release"') do set "MAJOR=%%V"
set "MAJOR=%MAJOR:"=%"
if %MAJOR% geq 21 set "JAVA=%~f1\bin"
exit /b
