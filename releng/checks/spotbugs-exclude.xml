<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Internal code hands arrays and collaborators on without copying. The public API is not exempt. -->
  <Match>
    <Package name="~org\.phlegra\..*internal.*"/>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
  </Match>
</FindBugsFilter>
